/** Episodes that a Python program steps. The other end of the protocol is the package in {@code scenarios/python}. */
package org.venule.scenarios.coupling.python;
