package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.failure.InputException;

/** A parsed value. */
interface Expression {
    Value evaluate(Scope scope);

    /** Whether the value may depend on the node or on chance. */
    boolean varies();

    /** A value that is written out. */
    record Literal(Value value) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            return value;
        }

        /** The path of an {@code xmldoc} may name its module. */
        @Override
        public boolean varies() {
            return value instanceof Value.Text text && text.text().contains("MODULE_");
        }
    }

    /** An operator with one, two or three operands. */
    record Operation(String operator, List<Expression> operands) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            Setting first = operand(0, scope);
            return switch (operator) {
                case "?" -> operands.get(first.bool() ? 1 : 2).evaluate(scope);
                case "&&" -> new Value.Truth(first.bool() && operand(1, scope).bool());
                case "||" -> new Value.Truth(first.bool() || operand(1, scope).bool());
                default ->
                    operands.size() == 1
                            ? Operators.unary(operator, first)
                            : Operators.binary(operator, first, operand(1, scope));
            };
        }

        private Setting operand(int position, Scope scope) {
            return new Setting(operands.get(position).evaluate(scope), scope.entry());
        }

        @Override
        public boolean varies() {
            return anyVaries(operands);
        }
    }

    /** A function or a distribution with its arguments. */
    record Call(Signature function, List<Expression> arguments) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            List<Setting> values = new ArrayList<>();
            for (Expression argument : arguments) {
                values.add(new Setting(argument.evaluate(scope), scope.entry()));
            }
            return switch (function.family()) {
                case NUMBERS -> NumberFunctions.apply(function.name(), values);
                case STRINGS -> StringFunctions.apply(function.name(), values);
                case MODULES, DOCUMENTS -> ScopeFunctions.apply(function.name(), values, scope);
                case DATA, EVALUATORS -> DataFunctions.apply(function.name(), values, scope);
                case DISTRIBUTIONS -> new Distributions(values, scope, scope.random()).draw(function.name());
            };
        }

        @Override
        public boolean varies() {
            return function.family() == Signature.Family.MODULES
                    || function.family() == Signature.Family.DISTRIBUTIONS
                    || function.family() == Signature.Family.EVALUATORS
                    || anyVaries(arguments);
        }
    }

    /** An array that is written out. */
    record ArrayOf(List<Expression> elements) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            return new Value.Elements(
                    elements.stream().map(element -> element.evaluate(scope)).toList());
        }

        @Override
        public boolean varies() {
            return anyVaries(elements);
        }
    }

    /** An object that is written out. */
    record ObjectOf(Map<String, Expression> members) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            Map<String, Value> values = new LinkedHashMap<>();
            members.forEach((name, member) -> values.put(name, member.evaluate(scope)));
            return new Value.Members(values);
        }

        @Override
        public boolean varies() {
            return anyVaries(List.copyOf(members.values()));
        }
    }

    /** What OMNeT++ 5 and 6 bracket differently. It has a value unless they both have one and these differ. */
    record Ambiguous(Expression inVersion5, Expression inVersion6) implements Expression {
        @Override
        public Value evaluate(Scope scope) {
            Value newer = inVersion6.evaluate(scope);
            Value older;
            try {
                older = inVersion5.evaluate(scope);
            } catch (InputException notForVersion5) {
                return newer;
            }
            if (!older.toString().equals(newer.toString())) {
                throw scope.refuse(
                        "OMNeT++ 5 and 6 read 'a || b && c' and 'a | b & c' differently, which gives "
                                + Entry.shorten(older + " and " + newer),
                        "Add parentheses.");
            }
            return newer;
        }

        @Override
        public boolean varies() {
            return inVersion6.varies();
        }
    }

    private static boolean anyVaries(List<Expression> expressions) {
        for (Expression expression : expressions) {
            if (expression.varies()) {
                return true;
            }
        }
        return false;
    }
}
