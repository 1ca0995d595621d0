package io.extremum.web;

import io.extremum.service.Api;
import io.extremum.service.Service;

class SqliteJobsTest extends JobContract {
    @Override
    Api api() {
        return Service.shared().api();
    }
}
