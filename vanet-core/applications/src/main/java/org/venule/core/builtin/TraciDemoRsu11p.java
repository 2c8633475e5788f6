package org.venule.core.builtin;

import org.venule.core.demo.Advertisement;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.demo.RoadWarning;
import org.venule.core.event.Message;
import org.venule.core.radio.Reception;

/** Veins' {@code TraCIDemoRSU11p}: follows the warning service to its channel, and repeats each warning it hears. */
final class TraciDemoRsu11p extends DemoBaseApplLayer {
    @Override
    protected void onAdvertisement(Advertisement advertisement, Reception reception) {
        if (advertisement.serviceId() == TraciDemo11p.WARNING_SERVICE) {
            node().setServiceChannel(advertisement.channel());
        }
    }

    @Override
    protected void onData(Message message, Reception reception) {
        if (message instanceof RoadWarning) {
            sendAfter(TraciDemo11p.repeatDelay(node().random()), reception.packet());
        }
    }
}
