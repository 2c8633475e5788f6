/**
 * Turns the bytes of a file into text, in whatever encoding an editor has saved it.
 */
package org.venule.core.encoding;
