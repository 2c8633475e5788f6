/**
 * The range checks that the built-in applications make on their parameters.
 */
package org.venule.core.parameters;
