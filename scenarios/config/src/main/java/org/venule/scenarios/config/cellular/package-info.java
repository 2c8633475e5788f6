/** The keys of a cellular network: its carrier and its MAC, where its sites are, and what they are wired to. */
package org.venule.scenarios.config.cellular;
