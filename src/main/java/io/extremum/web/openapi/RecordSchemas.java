package io.extremum.web.openapi;

import io.extremum.job.model.Job;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** Has the service's own records described by {@link Schemas} when springdoc meets them in a route. */
final class RecordSchemas implements ModelConverter {
    /** Swagger keeps one list of converters for the whole process, so what they have met is kept alike. */
    private static final Set<Class<?>> MET = new ConcurrentSkipListSet<>(Comparator.comparing(Class::getName));

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = type.getType() == null
                ? Object.class
                : Json31.mapper().constructType(type.getType()).getRawClass();
        if (!raw.getName().startsWith("io.extremum.")) {
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        }
        MET.add(raw);
        Schemas schemas = new Schemas();
        Schema<?> schema = schemas.of(raw);
        schemas.components().forEach(context::defineModel);
        return schema;
    }

    /** The schemas that the fixed routes refer to. Those records keep their plain names, so they are named first. */
    Schemas ofRoutes() {
        Schemas schemas = new Schemas();
        schemas.ofAnswer(() -> schemas.of(Job.class));
        MET.forEach(schemas::of);
        return schemas;
    }

    @Override
    public boolean isOpenapi31() {
        return true;
    }
}
