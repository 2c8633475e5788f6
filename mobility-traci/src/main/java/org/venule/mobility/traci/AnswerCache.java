package org.venule.mobility.traci;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.QueryException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.SumoDomain;

/**
 * Asks SUMO each question once a step, and those about the map once. Questions that came in each of the last two steps
 * go out together with the first of a new step, in one round trip. Unlike subscriptions, that serves questions with
 * arguments too, and costs nothing once nobody asks. Any thread may call {@link #known}; the rest needs the connection.
 */
final class AnswerCache {
    private static final int NEIGHBOURS = 0xbf;

    /** An answer, or SUMO's reason for giving none. */
    private static final class Outcome {
        private final @Nullable Answer answer;
        private final String refusal;
        private volatile boolean wasAsked;

        Outcome(@Nullable Answer answer, String refusal) {
            this.answer = answer;
            this.refusal = refusal;
        }

        Answer take(Question question) {
            if (!wasAsked) {
                wasAsked = true;
            }
            if (answer == null) {
                throw new QueryException(question.toString(), refusal);
            }
            return answer;
        }
    }

    private final Connection connection;
    private final BiPredicate<SumoDomain, String> mayBePresent;
    private final Map<Question, Outcome> ofStep = new ConcurrentHashMap<>();
    private final Map<Question, Outcome> ofMap = new ConcurrentHashMap<>();
    private Set<Question> askedBefore = Set.of();
    private List<Question> recurring = List.of();

    AnswerCache(Connection connection, BiPredicate<SumoDomain, String> mayBePresent) {
        this.connection = connection;
        this.mayBePresent = mayBePresent;
    }

    /** Null if SUMO must be asked. */
    @Nullable
    Answer known(Question question) {
        Outcome outcome = storeOf(question).get(question);
        return outcome == null ? null : outcome.take(question);
    }

    Answer ask(Question question) throws IOException {
        if (!storeOf(question).containsKey(question)) {
            List<Question> batch = new ArrayList<>(List.of(question));
            recurring.stream()
                    .filter(each -> !each.equals(question) && canBeAnswered(each))
                    .forEach(batch::add);
            recurring = List.of();
            fetch(batch);
        }
        return Objects.requireNonNull(known(question));
    }

    /** SUMO is about to change. */
    void forgetStep() {
        Set<Question> asked = new HashSet<>();
        ofStep.forEach((question, outcome) -> {
            if (outcome.wasAsked && outcome.answer != null && mayGoUnasked(question)) {
                asked.add(question);
            }
        });
        recurring = asked.stream().filter(askedBefore::contains).toList();
        askedBefore = asked;
        ofStep.clear();
    }

    /** A command of the general form may have changed the map. */
    void forgetMap() {
        ofMap.clear();
    }

    /** Places are countless, so what is asked about one is not kept for ever. */
    private Map<Question, Outcome> storeOf(Question question) {
        return question.arguments().isEmpty() && question.isAboutMap() ? ofMap : ofStep;
    }

    /** The search for a route builds a vehicle, for which SUMO may draw random numbers. */
    private static boolean mayGoUnasked(Question question) {
        return question.domain() != SumoDomain.SIMULATION
                || question.arguments().isEmpty();
    }

    /** SUMO logs each refusal as an error. */
    private boolean canBeAnswered(Question question) {
        return question.id().isEmpty() || mayBePresent.test(question.domain(), question.id());
    }

    private void fetch(List<Question> batch) throws IOException {
        Request request = new Request();
        for (Question question : batch) {
            ValueCoding.write(
                    request.get(Domain.of(question.domain()), question.variable(), question.id()),
                    question.arguments());
        }
        Reply reply = connection.exchange(request);
        for (Question question : batch) {
            storeOf(question).put(question, read(reply, question));
        }
    }

    private static Outcome read(Reply reply, Question question) throws ProtocolException {
        Domain domain = Domain.of(question.domain());
        String refusal = reply.refusal(domain.get());
        if (refusal != null) {
            return new Outcome(null, refusal);
        }
        reply.valueAfterStatus(domain, question.variable());
        boolean isUntyped = question.domain() == SumoDomain.VEHICLE && question.variable() == NEIGHBOURS;
        return new Outcome(new Answer(isUntyped ? ValueCoding.readNeighbours(reply) : ValueCoding.read(reply)), "");
    }
}
