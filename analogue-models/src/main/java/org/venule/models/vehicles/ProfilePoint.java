package org.venule.models.vehicles;

/** An antenna or an edge, seen from the side. Reused from link to link. */
final class ProfilePoint {
    private double distance;
    private double height;

    void set(double distanceMeters, double heightMeters) {
        distance = distanceMeters;
        height = heightMeters;
    }

    double distance() {
        return distance;
    }

    double height() {
        return height;
    }

    double spanTo(ProfilePoint later) {
        return later.distance - distance;
    }

    /** The height above the line between two other points, times their distance. Exactly 0 for equal heights. */
    double rise(ProfilePoint from, ProfilePoint to) {
        return (height - from.height) * (to.distance - from.distance)
                - (to.height - from.height) * (distance - from.distance);
    }

    /** The product of the three distances between this point and two others. */
    double volume(ProfilePoint from, ProfilePoint to) {
        return (to.distance - from.distance) * (distance - from.distance) * (to.distance - distance);
    }

    /** This main edge's part of the correction for the spans s1…sn of a hull, Πs·Σs / (s1·sn·Π(si + si+1)). */
    double correction(ProfilePoint from, ProfilePoint to) {
        return (distance - from.distance) * to.distance / ((to.distance - from.distance) * distance);
    }
}
