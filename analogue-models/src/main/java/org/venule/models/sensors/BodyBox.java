package org.venule.models.sensors;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.app.Detection;
import org.venule.core.app.Node.Position;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.Vehicle;

/**
 * A person, a straight vehicle or a section of a bent one: a box around a middle, in metres.
 *
 * @param axisX with {@code axisY}, the unit vector that points ahead
 * @param radius of a circle that holds it, with room for rounding
 */
record BodyBox(
        Detection owner,
        double x,
        double y,
        double axisX,
        double axisY,
        double halfLength,
        double halfWidth,
        double height,
        double radius) {
    /** The middle and the corners. */
    static final int POINTS = 5;

    /** A place so near a body, such as the middle of its bumper, belongs to it. */
    private static final double TOUCH_METERS = 0.01;

    /** The boxes of a vehicle or a person, each of which has the whole as its owner. */
    static void addAll(int object, long time, Vehicle vehicle, List<BodyBox> boxes) {
        double axisX = FastMath.cos(vehicle.headingRadians());
        double axisY = FastMath.sin(vehicle.headingRadians());
        double length = vehicle.type().lengthMeters();
        List<TraciValue.Point> joints = vehicle.joints();
        TraciValue.Point front = new TraciValue.Point(vehicle.x(), vehicle.y());
        TraciValue.Point tail = joints.isEmpty()
                ? new TraciValue.Point(front.x() - length * axisX, front.y() - length * axisY)
                : joints.get(joints.size() - 1);
        Position middle = new Position((front.x() + tail.x()) / 2, (front.y() + tail.y()) / 2);
        Detection owner = new Detection(object, time, middle, vehicle.speedMetersPerSecond(), vehicle);
        for (TraciValue.Point rear : joints.isEmpty() ? List.of(tail) : joints) {
            boxes.add(between(owner, front, rear));
            front = rear;
        }
    }

    private static BodyBox between(Detection owner, TraciValue.Point front, TraciValue.Point rear) {
        double east = front.x() - rear.x();
        double north = front.y() - rear.y();
        double length = Math.sqrt(east * east + north * north);
        Vehicle.Type type = owner.truth().type();
        return new BodyBox(
                owner,
                rear.x() + east / 2,
                rear.y() + north / 2,
                length == 0 ? 1 : east / length,
                length == 0 ? 0 : north / length,
                length / 2,
                type.widthMeters() / 2,
                type.heightMeters(),
                Math.sqrt(length * length + type.widthMeters() * type.widthMeters()) / 2 + TOUCH_METERS);
    }

    double pointX(int point) {
        return point == 0 ? x : x + ahead(point) * axisX - left(point) * axisY;
    }

    double pointY(int point) {
        return point == 0 ? y : y + ahead(point) * axisY + left(point) * axisX;
    }

    private double ahead(int corner) {
        return corner <= 2 ? halfLength : -halfLength;
    }

    private double left(int corner) {
        return corner % 2 == 0 ? halfWidth : -halfWidth;
    }

    boolean touches(Position place) {
        double east = place.x() - x;
        double north = place.y() - y;
        return Math.abs(east * axisX + north * axisY) <= halfLength + TOUCH_METERS
                && Math.abs(north * axisX - east * axisY) <= halfWidth + TOUCH_METERS;
    }

    /** Whether it stands on the line from an eye to the ground so far east and north (Liang and Barsky, 1984). */
    boolean blocks(double eyeX, double eyeY, double eyeHeight, double east, double north) {
        double ahead = (eyeX - x) * axisX + (eyeY - y) * axisY;
        double left = (eyeY - y) * axisX - (eyeX - x) * axisY;
        // A line along an axis gives infinite shares, whose signs tell whether it runs between those two sides.
        double perAhead = 1 / (east * axisX + north * axisY);
        double perLeft = 1 / (north * axisX - east * axisY);
        double rear = (-halfLength - ahead) * perAhead;
        double front = (halfLength - ahead) * perAhead;
        double right = (-halfWidth - left) * perLeft;
        double leftmost = (halfWidth - left) * perLeft;
        double entry = Math.max(0, Math.max(Math.min(rear, front), Math.min(right, leftmost)));
        double exit = Math.min(1, Math.min(Math.max(rear, front), Math.max(right, leftmost)));
        return entry < exit && eyeHeight * (1 - exit) < height;
    }
}
