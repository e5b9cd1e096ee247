/**
 * Windlass as a library. Start at {@link io.windlass.api.Simulation}.
 *
 * <p>This package, {@link io.windlass.wind} and the types that their methods name stay compatible from release to
 * release. Every other public class is internal, and may change.
 */
package io.windlass.api;
