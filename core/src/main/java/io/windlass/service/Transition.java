package io.windlass.service;

import java.util.List;

/** A service's next state and the events that it publishes on the way. They are committed together. */
public record Transition<S, O>(S state, List<O> events) {}
