/** Platoons: SUMO's cruise controllers, and a service that forms, keeps and dissolves platoons by beacons. */
package org.venule.core.platoon;
