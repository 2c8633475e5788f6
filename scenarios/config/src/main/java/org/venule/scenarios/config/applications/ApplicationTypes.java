package org.venule.scenarios.config.applications;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.venule.core.app.Application;
import org.venule.core.plugin.UserClass;
import org.venule.core.services.Services;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.network.OwnClasses;

/** The Java classes of the applications that a scenario names, each looked up once. */
public final class ApplicationTypes {
    private final ClassLoader classes;
    private final OwnClasses ownClasses;
    private final Map<List<String>, Supplier<Application>> factories = new ConcurrentHashMap<>();
    private final Map<List<String>, Optional<UserClass<Application>>> usersOwn = new ConcurrentHashMap<>();

    public ApplicationTypes(ClassLoader classes, OwnClasses ownClasses) {
        this.classes = classes;
        this.ownClasses = ownClasses;
    }

    /** An expression may choose an application that no check before the run has seen, so this checks it again. */
    public Supplier<Application> factory(ApplicationChoice choice) {
        return factories.computeIfAbsent(choice.names(), names -> {
            noteOwnClasses(choice);
            ownClasses.refuseIfAny();
            return usersOwn(choice)
                    .map(UserClass::factory)
                    .orElseGet(() -> Services.APPLICATIONS.find(names.get(names.size() - 1), classes, choice.where()));
        });
    }

    /** Notes the study's C++ that the application stands for. Returns false if nobody has one of its name. */
    public boolean noteOwnClasses(ApplicationChoice choice) {
        if (isBuiltIn(choice)) {
            ownClasses.needsBuiltInApplication(choice.className());
            return true;
        }
        return usersOwn(choice).isPresent() || ownClasses.needs(choice);
    }

    /** Whether the application brings that layer to its node. */
    public boolean needsGeoNetworking(ApplicationChoice choice) {
        return Services.needsGeoNetworking(choice.className())
                || usersOwn(choice)
                        .filter(own -> Services.needsGeoNetworking(own.type()))
                        .isPresent();
    }

    private boolean isBuiltIn(ApplicationChoice choice) {
        return Services.APPLICATIONS.names().contains(choice.className())
                && usersOwn(choice).isEmpty();
    }

    private Optional<UserClass<Application>> usersOwn(ApplicationChoice choice) {
        return usersOwn.computeIfAbsent(
                choice.names(),
                names -> names.stream()
                        .flatMap(name -> UserClass.find(name, Application.class, classes, choice.where()).stream())
                        .findFirst());
    }

    /** If so, the catalogue has all the keys that they read. */
    public boolean areAllBuiltIn(NodeVector vector) {
        return !vector.choosesApplicationsLater()
                && vector.knownApplications().stream()
                        .allMatch(choice -> isBuiltIn(choice) && !ownClasses.hasEditedApplication(choice.className()));
    }

    /** An instance of each known application, to be asked what it declares. */
    public Map<ApplicationChoice, Application> samples(NodeVector vector) {
        Map<ApplicationChoice, Application> samples = new LinkedHashMap<>();
        vector.knownApplications()
                .forEach(choice -> samples.put(choice, factory(choice).get()));
        return samples;
    }
}
