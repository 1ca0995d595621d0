package io.extremum.job;

import io.extremum.job.model.LimitSettings;
import io.extremum.problem.Kinds;
import io.extremum.problem.ProblemKind;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class KindsConfiguration {

    /** The kinds under {@code problem}, and any that are declared as beans. */
    @Bean
    Kinds kinds(ObjectProvider<ProblemKind<?, ?, ?>> declared, LimitSettings limits) {
        return new Kinds(
                Stream.concat(Kinds.discover().stream(), declared.stream()).toList(), limits.ofProblems());
    }
}
