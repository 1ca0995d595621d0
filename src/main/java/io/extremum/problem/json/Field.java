package io.extremum.problem.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record's component as JSON sees it. */
public record Field(String name, RecordComponent component) {
    private static final ClassValue<List<Field>> BY_RECORD = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Field::from).toList();
        }
    };

    /** The fields of a record class, in declared order. */
    public static List<Field> of(Class<?> recordType) {
        return BY_RECORD.get(recordType);
    }

    private static Field from(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return new Field(
                renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value(), component);
    }

    public Class<?> type() {
        return component.getType();
    }

    public boolean isOptional() {
        AnnotatedType type = component.getAnnotatedType();
        // "@Nullable double[]" marks the element, which cannot be null, so the array is meant.
        while (!isNullable(type) && type instanceof AnnotatedArrayType array && holdsPrimitives()) {
            type = array.getAnnotatedGenericComponentType();
        }
        return isNullable(type);
    }

    public String description() {
        Schema schema = component.getAccessor().getAnnotation(Schema.class);
        return schema == null ? "" : schema.description();
    }

    private boolean holdsPrimitives() {
        Class<?> element = type();
        while (element.isArray()) {
            element = element.getComponentType();
        }
        return element.isPrimitive();
    }

    public static boolean isNullable(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class);
    }

    /** The type of an array's or a list's elements, or of a map's values. */
    public static @Nullable AnnotatedType elementOf(AnnotatedType type) {
        if (type instanceof AnnotatedArrayType array) {
            return array.getAnnotatedGenericComponentType();
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
            return arguments.length == 0 ? null : arguments[arguments.length - 1];
        }
        return null;
    }
}
