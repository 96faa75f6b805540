/**
 * A JVM that stays warm and runs searches for the launcher's client, and the command to manage it.
 */
@NullMarked
package dev.kleene.cli.resident;

import org.jspecify.annotations.NullMarked;
