package org.venule.scenarios.config.keys;

import java.util.Arrays;
import java.util.List;
import org.venule.scenarios.language.ini.Setting;

/** The names of types, as keys such as {@code applType} and {@code nicType} give them. */
public final class TypeNames {
    private TypeNames() {}

    /** Those in a value, between spaces or commas. */
    public static List<String> in(Setting types) {
        return Arrays.stream(types.text().split("[\\s,]+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The same, if no two differ only in their package. */
    public static List<String> distinctIn(Setting types, String what) {
        List<String> names = in(types);
        if (names.stream().map(TypeNames::withoutPackage).distinct().count() < names.size()) {
            throw types.refuse("this names " + what + " twice", "Name each class once.");
        }
        return names;
    }

    public static String withoutPackage(String type) {
        return type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf(':')) + 1);
    }
}
