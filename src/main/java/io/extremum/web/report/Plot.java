package io.extremum.web.report;

import java.util.List;

/** Series over one axis. */
public record Plot(String title, String xLabel, List<Series> series) {}
