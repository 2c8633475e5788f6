package org.venule.core.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.failure.InputException;
import org.venule.core.plugin.UserClass;

/** Finds the application that an {@code applType} names. */
public final class Applications {
    /** Those of this module. */
    public static final Applications BASIC = new Applications(Map.of(
            "CaService",
            CaService::new,
            "SecuredBeaconing",
            SecuredBeaconing::new,
            "DemoBaseApplLayer",
            DemoBaseApplLayer::new,
            "MyVeinsApp",
            DemoBaseApplLayer::new,
            "TraCIDemo11p",
            TraciDemo11p::new,
            "TraCIDemoRSU11p",
            TraciDemoRsu11p::new,
            "TraCIDemoTrafficLightApp",
            // It sends nothing, and lets the light follow SUMO's program.
            () -> node -> {}));

    private static final String VEINS_PACKAGES = "org.car2x.veins.modules.application.";

    private final Map<String, Supplier<Application>> factories;

    private Applications(Map<String, Supplier<Application>> factories) {
        this.factories = factories;
    }

    /** These and further ones, by their names. */
    public Applications with(Map<String, Supplier<Application>> further) {
        Map<String, Supplier<Application>> all = new HashMap<>(factories);
        all.putAll(further);
        return new Applications(Map.copyOf(all));
    }

    /**
     * A user's class comes first, because many users have changed a demo application and kept its name.
     *
     * @param applType the name of a class, or a built-in application's with or without its package in Veins
     * @param userClasses what {@code --classpath} has loaded
     * @param where the file and line of {@code applType}, for messages
     * @throws InputException if there is no such application
     */
    public Supplier<Application> find(String applType, ClassLoader userClasses, String where) {
        Optional<UserClass<Application>> own = UserClass.find(applType, Application.class, userClasses, where);
        if (own.isPresent()) {
            return own.get().factory();
        }
        String name =
                applType.startsWith(VEINS_PACKAGES) ? applType.substring(applType.lastIndexOf('.') + 1) : applType;
        Supplier<Application> builtIn = factories.get(name);
        if (builtIn == null) {
            throw new InputException(
                    where,
                    "there is no application \"" + applType + "\"",
                    "Choose one of " + String.join(", ", names())
                            + ", or port yours to Java (docs/applications.md) and pass it with --classpath.");
        }
        return builtIn;
    }

    /** The short names of the applications that need no {@code --classpath}, in alphabetical order. */
    public List<String> names() {
        return factories.keySet().stream().sorted().toList();
    }
}
