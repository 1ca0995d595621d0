package io.extremum.web;

import io.extremum.problem.Kinds;
import io.extremum.problem.json.Json;
import jakarta.servlet.MultipartConfigElement;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    private static final int PART_BYTES_IN_MEMORY = 1 << 16;

    @Bean
    JsonMapper jsonMapper() {
        return Json.mapper();
    }

    @Bean
    MultipartConfigElement multipartLimits(Kinds kinds) {
        int limit = kinds.limits().bodyBytes();
        return new MultipartConfigElement("", limit, limit, PART_BYTES_IN_MEMORY);
    }
}
