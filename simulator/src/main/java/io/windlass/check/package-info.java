/** What {@code check} finds in a study or a stress plan without solving it. */
package io.windlass.check;
