package org.venule.core.services;

import java.util.Map;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.builtin.Applications;
import org.venule.core.cp.CpService;
import org.venule.core.den.DenService;
import org.venule.core.edge.EdgeServer;
import org.venule.core.platoon.PlatoonService;

/** All built-in applications, and which of them bring GeoNetworking to their node. */
public final class Services {
    /** The services that send through GeoNetworking. */
    private static final Map<String, Supplier<Application>> ON_GEONETWORKING =
            Map.of("DenService", DenService::new, "CpService", CpService::new);

    /** The basic applications and the services. */
    public static final Applications APPLICATIONS = Applications.BASIC
            .with(ON_GEONETWORKING)
            .with(Map.of("EdgeServer", EdgeServer::new, "PlatoonService", PlatoonService::new));

    private Services() {}

    /** Whether the node of that application gets the layer without naming it. */
    public static boolean needsGeoNetworking(String application) {
        return ON_GEONETWORKING.containsKey(application);
    }

    /** The same for a user's class, which brings the layer if it extends such a service. */
    public static boolean needsGeoNetworking(Class<? extends Application> application) {
        return CpService.class.isAssignableFrom(application);
    }
}
