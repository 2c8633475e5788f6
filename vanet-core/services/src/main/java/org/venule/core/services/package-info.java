/** The list of the services that a scenario can name. */
package org.venule.core.services;
