/** Charts of measurements, on logarithmic axes. */
@NullMarked
package dev.kleene.cli.chart;

import org.jspecify.annotations.NullMarked;
