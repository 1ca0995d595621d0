package io.extremum.problem.json;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Where the contract's JSON departs from Jackson's defaults. */
final class JsonModules {
    private JsonModules() {}

    /** For requests: no value is coerced from another type. */
    static SimpleModule strictReading() {
        SimpleModule module = new SimpleModule("strict reading");
        module.addDeserializer(double.class, reader(Tokens::number));
        module.addDeserializer(Double.class, reader(Tokens::number));
        module.addDeserializer(double[].class, reader(Tokens::numbers));
        module.addDeserializer(int.class, reader(Tokens::integer));
        module.addDeserializer(Integer.class, reader(Tokens::integer));
        module.addDeserializer(int[].class, reader(Tokens::integers));
        module.addDeserializer(
                long.class, reader(parser -> Tokens.wholeNumber(parser, Long.MIN_VALUE, Long.MAX_VALUE)));
        module.addDeserializer(
                Long.class, reader(parser -> Tokens.wholeNumber(parser, Long.MIN_VALUE, Long.MAX_VALUE)));
        module.addDeserializer(String.class, reader(Tokens::text));
        return module.setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public ValueDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription.Supplier description, ValueDeserializer<?> standard) {
                return description.getBeanClass().isRecord() && standard instanceof BeanDeserializerBase
                        ? new StrictRecordReader(standard)
                        : standard;
            }
        });
    }

    /** For stored results, where null stands for a number that was not finite. */
    static SimpleModule nullAsNaN() {
        SimpleModule module = new SimpleModule("null as NaN");
        module.addDeserializer(double.class, new Reader<>(Tokens::extendedNumber, Double.NaN));
        return module.addDeserializer(
                double[].class, reader(parser -> Numbers.read(parser).values()));
    }

    static SimpleModule finiteNumbers() {
        ValueSerializer<Double> one = new ValueSerializer<>() {
            @Override
            public void serialize(Double value, JsonGenerator out, SerializationContext context) {
                write(value, out);
            }
        };
        ValueSerializer<double[]> many = new ValueSerializer<>() {
            @Override
            public void serialize(double[] values, JsonGenerator out, SerializationContext context) {
                out.writeStartArray();
                for (double value : values) {
                    write(value, out);
                }
                out.writeEndArray();
            }
        };
        return new SimpleModule("finite numbers")
                .addSerializer(double.class, one)
                .addSerializer(Double.class, one)
                .addSerializer(double[].class, many);
    }

    static SimpleModule kebabCaseEnums() {
        SimpleModule module = new SimpleModule("kebab-case enums");
        module.setSerializerModifier(new ValueSerializerModifier() {
            @Override
            public ValueSerializer<?> modifyEnumSerializer(
                    SerializationConfig config,
                    JavaType type,
                    BeanDescription.Supplier description,
                    ValueSerializer<?> standard) {
                return new ValueSerializer<Enum<?>>() {
                    @Override
                    public void serialize(Enum<?> value, JsonGenerator out, SerializationContext context) {
                        out.writeString(Json.name(value));
                    }
                };
            }
        });
        return module.setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public ValueDeserializer<?> modifyEnumDeserializer(
                    DeserializationConfig config,
                    JavaType type,
                    BeanDescription.Supplier description,
                    ValueDeserializer<?> standard) {
                return reader(parser -> Tokens.constant(parser, type.getRawClass()));
            }
        });
    }

    static void write(double value, JsonGenerator out) {
        if (Double.isFinite(value)) {
            out.writeNumber(value + 0.0); // Adding zero turns -0.0 into 0.0.
        } else {
            out.writeNull();
        }
    }

    private static <T> ValueDeserializer<T> reader(Function<JsonParser, T> read) {
        return new Reader<>(read, null);
    }

    private static final class Reader<T> extends ValueDeserializer<T> {
        private final Function<JsonParser, T> read;
        private final @Nullable T forNull;

        Reader(Function<JsonParser, T> read, @Nullable T forNull) {
            this.read = read;
            this.forNull = forNull;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            return read.apply(parser);
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return forNull;
        }
    }
}
