/** What runs on a server behind a cellular network. */
package org.venule.core.edge;
