/**
 * Models of how power falls with distance.
 */
package org.venule.models.pathloss;
