package org.venule.scenarios.config.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.venule.mobility.xml.SumoIncludes;
import org.venule.mobility.xml.XmlStream;

/**
 * How SUMO is going to move the vehicles of its files, read without starting it.
 *
 * @param where its configuration
 * @param types those that some vehicle, trip or flow has, alone or through a distribution
 */
public record Driving(String where, double stepSeconds, List<Driving.Type> types) {
    private static final String DEFAULT_TYPE = "DEFAULT_VEHTYPE";
    private static final String NESTED_MODEL = "carFollowing-";

    /** @param actionStepSeconds 0 if it acts in each step */
    public record Type(String id, String where, String carFollowModel, double actionStepSeconds) {}

    public static Driving read(SumoConfiguration config, SumoCommandLine commandLine, List<Path> files) {
        String where = config.file().toString();
        Type usual = new Type(
                DEFAULT_TYPE,
                where,
                config.find(commandLine, "default.carfollowmodel", "carfollow.model")
                        .orElse("Krauss"),
                seconds(config.find(commandLine, "default.action-step-length"), 0));
        Reader reader = new Reader(usual);
        SumoIncludes.forEachElement(files, reader::visit);
        return new Driving(where, seconds(config.find(commandLine, "step-length"), 1), reader.typesInUse());
    }

    /** NaN for what SUMO alone can judge, such as a time of day. */
    private static double seconds(Optional<String> option, double fallback) {
        try {
            return option.map(Double::parseDouble).orElse(fallback);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static final class Reader {
        private final Type usual;
        private final Map<String, Type> types = new HashMap<>();
        private final Map<String, List<String>> distributions = new HashMap<>();
        private final Set<String> named = new LinkedHashSet<>();
        private List<String> members = new ArrayList<>();
        private int distributionDepth = Integer.MAX_VALUE;
        private Type latest;

        Reader(Type usual) {
            this.usual = usual;
            latest = usual;
            types.put(usual.id, usual);
        }

        void visit(XmlStream xml) {
            if (xml.depth() <= distributionDepth) {
                members = new ArrayList<>();
                distributionDepth = Integer.MAX_VALUE;
            }
            switch (xml.name()) {
                case "vehicle", "trip", "flow" -> named.add(xml.attribute("type", DEFAULT_TYPE));
                case "vTypeDistribution" -> {
                    members.addAll(List.of(xml.attribute("vTypes", "").strip().split("[\\s,]+")));
                    distributions.put(xml.require("id"), members);
                    distributionDepth = xml.depth();
                }
                case "vType" -> addType(xml);
                default -> {
                    if (xml.name().startsWith(NESTED_MODEL)) {
                        String model = xml.name().substring(NESTED_MODEL.length());
                        types.put(latest.id, new Type(latest.id, latest.where, model, latest.actionStepSeconds));
                    }
                }
            }
        }

        private void addType(XmlStream xml) {
            String reference = xml.attribute("refId", "");
            String id = xml.attribute("id", reference);
            Type base = types.getOrDefault(reference, usual);
            latest = new Type(
                    id,
                    xml.where(),
                    xml.attribute("carFollowModel", base.carFollowModel),
                    xml.number("actionStepLength", base.actionStepSeconds));
            types.put(id, latest);
            members.add(id);
        }

        List<Type> typesInUse() {
            return named.stream()
                    .flatMap(id -> distributions.getOrDefault(id, List.of(id)).stream())
                    .distinct()
                    .filter(types::containsKey)
                    .map(types::get)
                    .toList();
        }
    }
}
