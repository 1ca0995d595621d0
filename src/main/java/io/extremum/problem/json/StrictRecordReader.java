package io.extremum.problem.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;

/**
 * Reads a record so that an unknown field is reported before the missing one that it was meant to be, and so that null
 * gets in only where the record says {@code @Nullable}. Jackson still reads each field's value.
 */
final class StrictRecordReader extends DelegatingDeserializer {
    private static final String OPTIONS = "options";

    /** As an attribute of a read: receives the outermost object's {@code options}. */
    record OptionsSink(AtomicReference<JsonNode> options) {}

    private final List<Field> fields;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final boolean[] optional;

    StrictRecordReader(ValueDeserializer<?> bean) {
        super(bean);
        fields = Field.of(bean.handledType());
        optional = new boolean[fields.size()];
        for (int i = 0; i < fields.size(); i++) {
            optional[i] = fields.get(i).isOptional();
            indexByName.put(fields.get(i).name(), i);
            JsonAlias aliases = fields.get(i).component().getAccessor().getAnnotation(JsonAlias.class);
            for (String alias : aliases == null ? new String[0] : aliases.value()) {
                indexByName.put(alias, i);
            }
        }
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> bean) {
        return new StrictRecordReader(bean);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        BeanDeserializerBase bean = (BeanDeserializerBase) _delegatee;
        if (bean.getValueInstantiator().canCreateUsingDelegate() || !parser.hasToken(JsonToken.START_OBJECT)) {
            return bean.deserialize(parser, context);
        }
        boolean outermost = parser.streamReadContext().getParent().inRoot();
        OptionsSink sink = outermost ? (OptionsSink) context.getAttribute(OptionsSink.class) : null;
        @Nullable Object[] values = new Object[fields.size()];
        List<Fault> faults = new ArrayList<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            Integer index = indexByName.get(name);
            if (sink != null && name.equals(OPTIONS)) {
                sink.options().set(context.readTree(parser));
            } else if (index == null) {
                faults.add(unknown(name, sink != null));
                parser.skipChildren();
            } else if (values[index] != null) {
                faults.add(Fault.at(
                        Fault.pointer("", name), "repeats '" + fields.get(index).name() + "' under another name"));
                parser.skipChildren();
            } else if (token != JsonToken.VALUE_NULL) {
                SettableBeanProperty property = bean.findProperty(
                        PropertyName.construct(fields.get(index).name()));
                values[index] = property.deserialize(parser, context);
            }
        }
        InvalidInputException.throwIfAny(faults);
        checkPresent(values);
        return bean.getValueInstantiator().createFromObjectWith(context, values);
    }

    private Fault unknown(String name, boolean takesOptions) {
        List<String> known = new ArrayList<>(fields.stream().map(Field::name).toList());
        if (takesOptions) {
            known.add(OPTIONS);
        }
        String hint = Suggestions.didYouMean(name, known);
        return Fault.at(
                Fault.pointer("", name),
                "unknown field " + Suggestions.quote(name)
                        + (hint.isEmpty() ? "; the fields here are " + String.join(", ", known) : hint));
    }

    private void checkPresent(@Nullable Object[] values) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            Object value = values[i];
            if (value == null && !optional[i]) {
                faults.add(Fault.at(Fault.pointer("", field.name()), "the field '" + field.name() + "' is required"));
            } else if (value != null && isContainer(value)) {
                String path = pathToNull(value, field.component().getAnnotatedType());
                if (path != null) {
                    faults.add(Fault.at(Fault.pointer("", field.name()) + path, "must not be null"));
                }
            }
        }
        InvalidInputException.throwIfAny(faults);
    }

    private static boolean isContainer(Object value) {
        return value instanceof Map || value instanceof List || value instanceof Object[];
    }

    /** The relative pointer to the first null that the type forbids, if there is one. */
    private static @Nullable String pathToNull(@Nullable Object value, AnnotatedType type) {
        if (value == null) {
            return Field.isNullable(type) ? null : "";
        }
        AnnotatedType element = isContainer(value) ? Field.elementOf(type) : null;
        if (element == null) {
            return null;
        }
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String path = pathToNull(entry.getValue(), element);
                if (path != null) {
                    return Fault.pointer("", String.valueOf(entry.getKey())) + path;
                }
            }
            return null;
        }
        int index = 0;
        for (Object item : value instanceof Object[] array ? Arrays.asList(array) : (List<?>) value) {
            String path = pathToNull(item, element);
            if (path != null) {
                return "/" + index + path;
            }
            index++;
        }
        return null;
    }
}
