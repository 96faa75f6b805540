/** The benchmark suite: what is measured, the JMH harness, and the report. */
@NullMarked
package dev.kleene.bench;

import org.jspecify.annotations.NullMarked;
