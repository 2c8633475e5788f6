package org.venule.scenarios.config.propagation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.venule.core.random.RandomStream;
import org.venule.models.antenna.SampledAntenna1D;
import org.venule.models.antenna.Variation;
import org.venule.phy.propagation.Antenna;
import org.venule.scenarios.config.keys.Numbers;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.XmlElement;

/** Gives each node its antenna. Nodes share one that has nothing random. */
public final class Antennas {
    private static final String CHOICES = "Name IsotropicAntenna, SampledAntenna1D, or a class on --classpath.";

    private final ClassLoader classes;
    private final Warnings warnings;
    private final Map<XmlElement, List<Function<RandomStream, Antenna>>> choices = new ConcurrentHashMap<>();

    public Antennas(ClassLoader classes, Warnings warnings) {
        this.classes = classes;
        this.warnings = warnings;
    }

    /** @param yawRadians turns the antenna anticlockwise */
    public Antenna draw(Setting setting, double yawRadians, RandomStream random) {
        List<Function<RandomStream, Antenna>> kinds = choicesOf(setting);
        Antenna antenna = kinds.get(random.nextInt(kinds.size())).apply(random);
        return yawRadians == 0 || antenna == Antenna.ISOTROPIC ? antenna : new Turned(antenna, yawRadians);
    }

    public List<Function<RandomStream, Antenna>> choicesOf(Setting setting) {
        return choices.computeIfAbsent(
                setting.xml(),
                xml -> XmlParameters.allIn(setting, "Antenna").stream()
                        .map(each -> each.read(this::kind))
                        .toList());
    }

    private Function<RandomStream, Antenna> kind(XmlParameters xml) {
        Function<RandomStream, Antenna> kind =
                switch (xml.type()) {
                    case "IsotropicAntenna" -> always(Antenna.ISOTROPIC);
                    case "SampledAntenna1D" -> sampled(xml);
                    default -> always(xml.usersOwn(Antenna.class, classes, "antenna", CHOICES));
                };
        xml.reportUnread(warnings);
        return kind;
    }

    private static Function<RandomStream, Antenna> always(Antenna antenna) {
        return random -> antenna;
    }

    private static Function<RandomStream, Antenna> sampled(XmlParameters xml) {
        Entry samples = xml.required("samples");
        double[] gainsDbi = Numbers.parse(samples.value(), samples);
        Antenna plain = new SampledAntenna1D(gainsDbi);
        Variation offsets = variation(xml, "random-offsets");
        Variation rotation = variation(xml, "random-rotation");
        return offsets == Variation.NONE && rotation == Variation.NONE
                ? always(plain)
                : random -> new SampledAntenna1D(gainsDbi, offsets, rotation, random);
    }

    private static Variation variation(XmlParameters xml, String name) {
        String text = xml.text(name, "").strip();
        if (text.isEmpty()) {
            return Variation.NONE;
        }
        String distribution = text.split("\\s")[0];
        double[] numbers = Numbers.parse(text.substring(distribution.length()), xml.required(name));
        return switch (distribution + "/" + numbers.length) {
            case "uniform/2" -> Variation.uniform(numbers[0], numbers[1]);
            case "normal/2" -> Variation.normal(numbers[0], numbers[1]);
            case "triang/3" -> Variation.triangular(numbers[0], numbers[1], numbers[2]);
            default ->
                throw xml.refusal(
                        name,
                        "this is no distribution",
                        "Write 'uniform a b', 'normal mean deviation' or 'triang a b c'.");
        };
    }

    private record Turned(Antenna antenna, double yawRadians) implements Antenna {
        @Override
        public double gain(double headingRadians, double east, double north) {
            return antenna.gain(headingRadians + yawRadians, east, north);
        }

        @Override
        public double maxGain() {
            return antenna.maxGain();
        }
    }
}
