/**
 * Safe, streaming reading of XML files as people save them, and SUMO's polygon files.
 */
package org.venule.mobility.xml;
