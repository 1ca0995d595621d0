package io.extremum;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class ExtremumApplication {

    public static void main(String[] arguments) {
        loadVectorModule();
        SpringApplication.run(ExtremumApplication.class, arguments);
    }

    /**
     * A jar's manifest cannot add a module, but it can export the JDK's own loader. Where that fails too, the scalar
     * kernels take over, and the log says which are in use.
     */
    static void loadVectorModule() {
        String name = "jdk.incubator.vector";
        if (ModuleLayer.boot().findModule(name).isEmpty()) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, name);
            } catch (ReflectiveOperationException | RuntimeException unavailable) {
                System.err.println("The vector module is off; start Java with --add-modules=" + name);
            }
        }
    }
}
