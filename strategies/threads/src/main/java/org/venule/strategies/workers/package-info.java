/**
 * The threads of a run. Kernels and attenuation strategies share them, which keeps both within one budget.
 */
package org.venule.strategies.workers;
