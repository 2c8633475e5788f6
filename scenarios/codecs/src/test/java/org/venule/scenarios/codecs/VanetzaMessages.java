package org.venule.scenarios.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.scenarios.codecs.RandomPackets.DATUM;
import static org.venule.scenarios.codecs.RandomPackets.NOW;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.cp.SensorInformation;
import org.venule.core.demo.Beacon;
import org.venule.core.den.ActionId;
import org.venule.core.den.CauseCode;
import org.venule.core.den.Denm;
import org.venule.core.event.Message;
import org.venule.core.units.Time;

/**
 * Holds DENMs and CPMs against what Vanetza decodes from their bytes. As a program it takes the path of {@code
 * scripts/vanetza-probe/messages.c}, built, and checks both directions on fresh messages. That runs outside CI.
 */
final class VanetzaMessages {
    private static final int MESSAGES = 1000;
    private static final int NO_ANGLE = 3601;
    private static final int NO_SPEED = 16_383;

    /** Half a tenth of a degree, and the hundredth to which the map gives true north. */
    private static final double ANGLE_DEGREES = 0.062;

    /** A message, and Vanetza's values for it. */
    record Sample(byte[] bytes, Xer values) {
        static Sample of(String line) {
            int space = line.indexOf(' ');
            return new Sample(HexFormat.of().parseHex(line, 0, space), Xer.parse(line.substring(space + 1)));
        }

        boolean isCpm() {
            return bytes[1] == CpmCodec.MESSAGE_ID;
        }

        Message decoded() {
            BitReader in = new BitReader(bytes).skip(16);
            MessageContext context = new MessageContext(DATUM, NOW, 0, 0);
            return isCpm() ? CpmCodec.read(in, context) : DenmCodec.read(in, context, null);
        }
    }

    private VanetzaMessages() {}

    public static void main(String[] arguments) throws IOException {
        for (String type : List.of("denm", "denm2", "cpm")) {
            List<Sample> theirs = samples(new ProcessBuilder(arguments[0], type, "" + MESSAGES)
                    .start()
                    .getInputStream());
            assertThat(theirs).hasSize(MESSAGES).allSatisfy(sample -> assertSame(sample.decoded(), sample.values));

            RandomPackets random = new RandomPackets(1);
            List<Message> own = Stream.<Message>generate(type.equals("cpm") ? random::cpm : random::denm)
                    .limit(MESSAGES)
                    .toList();
            Path input = Files.createTempFile("messages", ".txt");
            input.toFile().deleteOnExit();
            Files.write(input, own.stream().map(VanetzaMessages::encoded).toList());
            List<Sample> read = samples(new ProcessBuilder(arguments[0], type)
                    .redirectInput(input.toFile())
                    .start()
                    .getInputStream());
            assertThat(read).hasSize(MESSAGES);
            for (int index = 0; index < MESSAGES; index++) {
                assertSame(own.get(index), read.get(index).values);
            }
            System.out.println(type + ": " + MESSAGES + " messages agree in each direction");
        }
    }

    /** The first that the program has made of each type. */
    static List<Sample> stored() throws IOException {
        return samples(new GZIPInputStream(VanetzaMessages.class.getResourceAsStream("vanetza-messages.txt.gz")));
    }

    static void assertSame(Message message, Xer values) {
        if (message instanceof Denm denm) {
            assertDenm(denm, values);
        } else {
            assertCpm((Cpm) message, values);
        }
    }

    private static List<Sample> samples(InputStream lines) throws IOException {
        try (lines) {
            return new String(lines.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(Sample::of)
                    .toList();
        }
    }

    private static String encoded(Message message) {
        return HexFormat.of()
                .formatHex(
                        message instanceof Denm denm
                                ? DenmCodec.write(denm, DATUM)
                                : CpmCodec.write((Cpm) message, DATUM));
    }

    private static void assertDenm(Denm denm, Xer values) {
        Xer management = values.at("denm/management");
        assertThat(denm.stationId()).isEqualTo((int) values.number("header/stationId"));
        assertThat(denm.actionId())
                .isEqualTo(new ActionId((int) management.number("actionId/originatingStationId"), (int)
                        management.number("actionId/sequenceNumber")));
        assertThat(denm.detectionTime()).isEqualTo(management.number("detectionTime") * Time.MILLISECOND);
        assertThat(denm.referenceTime()).isEqualTo(management.number("referenceTime") * Time.MILLISECOND);
        assertThat(denm.termination() == null ? "" : "is" + denm.termination())
                .isEqualToIgnoringCase(management.choice("termination"));
        assertPlace(
                denm.eventPosition(),
                management.number("eventPosition/latitude"),
                management.number("eventPosition/longitude"));
        String distance =
                management.choice("relevanceDistance|awarenessDistance").replace("lessThan", "under");
        assertThat(denm.relevance().distance().name().replace("_", ""))
                .isEqualToIgnoringCase(distance.isEmpty() ? "over10km" : distance);
        String direction = management.choice("relevanceTrafficDirection|trafficDirection");
        assertThat(direction.isEmpty() ? "all" : direction)
                .containsIgnoringCase(denm.relevance().direction().name());
        assertThat(denm.validity()).isEqualTo(management.number("validityDuration", 600) * Time.SECOND);
        assertThat(denm.stationType()).isEqualTo(management.number("stationType"));
        Xer situation = values.at("denm/situation");
        assertThat(denm.situation())
                .isEqualTo(
                        situation == null
                                ? null
                                : new Denm.Situation(
                                        (int) situation.number("informationQuality"),
                                        cause(situation.at("eventType"))));
        Xer location = values.at("denm/location");
        assertThat(denm.location() == null).isEqualTo(location == null);
        if (location != null) {
            assertLocation(denm, location, management.at("eventPosition"));
        }
    }

    /** Release 2 has a choice for the cause, whose names end with its number. */
    private static CauseCode cause(Xer type) {
        Xer chosen = type.at("ccAndScc/.*");
        return chosen == null
                ? new CauseCode((int) type.number("causeCode"), (int) type.number("subCauseCode"))
                : new CauseCode(
                        Integer.parseInt(chosen.name().replaceAll(".*\\D", "")), Integer.parseInt(chosen.text()));
    }

    private static void assertLocation(Denm denm, Xer location, Xer event) {
        assertThat(denm.location().speedMetersPerSecond())
                .isEqualTo(location.number("eventSpeed/speedValue", 0) % NO_SPEED / 100.0);
        long course = location.number("eventPositionHeading/.*value", NO_ANGLE);
        if (course != NO_ANGLE) {
            assertAngle(90 - trueDegrees(denm.location().headingRadians(), event), course / 10.0);
        }
        List<Xer> points = location.at("traces|detectionZonesToEventPosition/.*").children().stream()
                .takeWhile(point -> point.number("pathPosition/deltaLatitude") != 131_072
                        && point.number("pathPosition/deltaLongitude") != 131_072)
                .toList();
        assertThat(denm.location().trace()).hasSameSizeAs(points);
        long latitude = event.number("latitude");
        long longitude = event.number("longitude");
        long time = denm.detectionTime();
        for (int index = 0; index < points.size(); index++) {
            latitude += points.get(index).number("pathPosition/deltaLatitude");
            longitude += points.get(index).number("pathPosition/deltaLongitude");
            time -= 10 * Time.MILLISECOND * Math.min(65_535, points.get(index).number("pathDeltaTime", 0));
            assertPlace(denm.location().trace().get(index).position(), latitude, longitude);
            assertThat(denm.location().trace().get(index).time()).isEqualTo(time);
        }
    }

    private static void assertCpm(Cpm cpm, Xer values) {
        Xer management = values.at("payload/managementContainer");
        Xer reference = management.at("referencePosition");
        assertThat(cpm.stationId()).isEqualTo((int) values.number("header/stationId"));
        assertPlace(cpm.referencePosition(), reference.number("latitude"), reference.number("longitude"));
        assertThat(cpm.segments()).isEqualTo(management.number("segmentationInfo/totalMsgNo", 1));
        assertThat(cpm.segment()).isEqualTo(management.number("segmentationInfo/thisMsgNo", 1));
        String containers = "payload/cpmContainers/.*/containerData/";
        List<Xer> vehicles = values.all(containers + "OriginatingVehicleContainer");
        assertThat(cpm.isFromVehicle()).isEqualTo(!vehicles.isEmpty());
        if (cpm.isFromVehicle()) {
            long course = vehicles.get(vehicles.size() - 1).number("orientationAngle/value") % NO_ANGLE;
            assertAngle(90 - trueDegrees(cpm.headingRadians(), reference), course / 10.0);
        }
        List<SensorInformation> sensors = new ArrayList<>(cpm.sensors());
        values.all(containers + "SensorInformationContainer/.*")
                .forEach(sensor -> takeFields(sensors, sensor, cpm, reference));
        assertThat(sensors).isEmpty();
        List<Xer> objects = values.all(containers + "PerceivedObjectContainer/perceivedObjects/.*");
        assertThat(cpm.objects()).hasSameSizeAs(objects);
        for (int index = 0; index < objects.size(); index++) {
            assertObject(cpm.objects().get(index), objects.get(index), cpm, reference);
        }
        List<Xer> counts = values.all(containers + "PerceivedObjectContainer/numberOfPerceivedObjects");
        assertThat("" + cpm.numberOfPerceivedObjects())
                .isEqualTo(
                        objects.isEmpty() ? "0" : counts.get(counts.size() - 1).text());
    }

    private static void takeFields(List<SensorInformation> fields, Xer sensor, Cpm cpm, Xer reference) {
        Xer shape = sensor.at("perceptionRegionShape/circular|radial|radialShapes");
        if (shape == null || shape.number("refPointId", 0) != 0) {
            return;
        }
        boolean isList = shape.name().equals("radialShapes");
        for (Xer part : isList ? shape.all("radialShapesList/.*") : List.of(shape)) {
            long start = part.number("horizontalOpeningAngleStart", 0);
            long end = part.number("horizontalOpeningAngleEnd", 0);
            if (start == NO_ANGLE || end == NO_ANGLE) {
                continue;
            }
            SensorInformation field = fields.remove(0);
            assertThat(field.sensorId()).isEqualTo(sensor.number("sensorId"));
            assertThat(field.sensorType()).isEqualTo(sensor.number("sensorType"));
            assertThat("" + field.shadowingApplies()).isEqualTo(sensor.choice("shadowingApplies"));
            assertThat(field.rangeMeters()).isEqualTo(part.number("radius|range") / 10.0);
            String point = isList ? "" : "shapeReferencePoint/";
            assertOffset(
                    field.position(),
                    shape.number(point + "xCoordinate", 0),
                    shape.number(point + "yCoordinate", 0),
                    cpm,
                    reference);
            assertThat(field.isCircular()).isEqualTo(start % 3600 == end % 3600);
            if (!field.isCircular()) {
                double half = field.fieldOfViewRadians() / 2;
                assertAngle(trueDegrees(field.directionRadians() - half, reference), start / 10.0);
                assertAngle(trueDegrees(field.directionRadians() + half, reference), end / 10.0);
            }
        }
    }

    private static void assertObject(PerceivedObject object, Xer values, Cpm cpm, Xer reference) {
        assertThat(object.objectId()).isEqualTo(values.number("objectId"));
        assertThat(object.measurementTime()).isEqualTo(NOW + Time.MILLISECOND * values.number("measurementDeltaTime"));
        assertThat(object.firstDetectionTime()).isEqualTo(NOW - Time.MILLISECOND * values.number("objectAge", 0));
        assertOffset(
                object.position(),
                values.number("position/xCoordinate/value"),
                values.number("position/yCoordinate/value"),
                cpm,
                reference);
        assertThat(List.of(object.lengthMeters(), object.widthMeters(), object.heightMeters()))
                .isEqualTo(Stream.of("X", "Y", "Z")
                        .map(axis -> values.number("objectDimension" + axis + "/value", 0) % 256 / 10.0)
                        .toList());
        long east = values.number("velocity/.*/xVelocity/value", NO_SPEED);
        long north = values.number("velocity/.*/yVelocity/value", NO_SPEED);
        boolean isCartesian = east != NO_SPEED && north != NO_SPEED;
        double speed = isCartesian
                ? Math.hypot(east, north)
                : values.number("velocity/.*/velocityMagnitude/speedValue", 0) % NO_SPEED;
        assertThat(object.speedMetersPerSecond()).isCloseTo(speed / 100, within(1e-9));
        double motion = isCartesian
                ? 10 * Math.toDegrees(Math.atan2(north, east))
                : values.number("velocity/.*/velocityDirection/value", NO_ANGLE);
        double body = values.number("angles/zAngle/value", NO_ANGLE);
        double tenths = (speed > 0 && motion != NO_ANGLE) || body == NO_ANGLE ? motion : body;
        assertAngle(trueDegrees(object.headingRadians(), reference), tenths % NO_ANGLE / 10);
        assertThat(object.objectClass())
                .isEqualTo(values.all("classification/.*").stream()
                        .max(Comparator.comparing(each -> each.number("confidence") % 101))
                        .map(each -> objectClass(each.at("objectClass/.*")))
                        .orElse(ObjectClass.UNKNOWN));
    }

    private static ObjectClass objectClass(Xer chosen) {
        return switch (chosen.name().equals("vruSubClass")
                ? chosen.children().get(0).name()
                : chosen.name() + chosen.text()) {
            case "pedestrian" -> ObjectClass.PEDESTRIAN;
            case "bicyclistAndLightVruVehicle" -> ObjectClass.BICYCLIST;
            case "motorcyclist" -> ObjectClass.MOTORCYCLIST;
            case "vehicleSubClass5" -> ObjectClass.PASSENGER_CAR;
            case "vehicleSubClass7" -> ObjectClass.LIGHT_TRUCK;
            case "vehicleSubClass8" -> ObjectClass.HEAVY_TRUCK;
            default -> ObjectClass.UNKNOWN;
        };
    }

    /** The map has whole centimetres, which are about one unit on air. */
    private static void assertPlace(Position place, long latitude, long longitude) {
        GnssFix fix = DATUM.projection().fix(new Beacon(place.x(), place.y(), 0, 0, null));
        assertThat(1e7 * fix.latitude()).isCloseTo((double) latitude, within(1.0));
        assertThat(1e7 * fix.longitude()).isCloseTo((double) longitude, within(1.0));
    }

    private static void assertOffset(
            Position place, long eastCentimeters, long northCentimeters, Cpm cpm, Xer reference) {
        Position origin = cpm.referencePosition();
        double meters = place.distanceTo(origin);
        double radians =
                Math.toRadians(trueDegrees(Math.atan2(place.y() - origin.y(), place.x() - origin.x()), reference));
        Position onAir = new Position(eastCentimeters / 100.0, northCentimeters / 100.0);
        assertThat(onAir.distanceTo(new Position(meters * Math.cos(radians), meters * Math.sin(radians))))
                .isLessThan(0.01 + Math.toRadians(0.01) * meters);
    }

    /** Anticlockwise from true east, by the convergence of meridians in a transverse Mercator map. */
    private static double trueDegrees(double headingRadians, Xer place) {
        double sine = Math.sin(Math.toRadians(place.number("latitude") / 1e7));
        return Math.toDegrees(headingRadians) - (place.number("longitude") / 1e7 - 11) * sine;
    }

    private static void assertAngle(double degrees, double expected) {
        assertThat(Math.IEEEremainder(degrees - expected, 360)).isCloseTo(0, within(ANGLE_DEGREES));
    }
}
