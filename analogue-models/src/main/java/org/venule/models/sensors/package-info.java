/**
 * What sensors see: the vehicles and persons of a mobility step, hidden by the buildings and the bodies that also cast
 * radio shadows.
 */
package org.venule.models.sensors;
