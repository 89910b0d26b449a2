package org.deskmates.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.events.SeatedLesson;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.ServiceProcess;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A district's own settings, codecs and mishaps. It runs last within {@link SecuredKafkaIT}, and ends a service. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class DistrictKafka {
    private final SecuredStack stack;
    private final Api api;

    DistrictKafka(SecuredStack stack) {
        this.stack = stack;
        api = stack.service(Service.SURVEY).api();
    }

    private void sendSurveys(String school, int count, String codec) {
        Map<String, Object> settings = new HashMap<>(stack.broker.clientSettings("district-system"));
        settings.put("compression.type", codec);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            IntStream.range(0, count).forEach(number -> {
                var request = Requests.madeUp(school, "c" + number, 2, 1);
                String survey = Json.text(Map.of("planId", school + number, "revision", 1, "request", request));
                var unused = producer.send(new ProducerRecord<>("seating.surveys", Requests.key(request), survey));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "snappy", "lz4", "zstd"})
    void anImageReadsEveryCodecWithoutItsTemporaryFolder(String codec) {
        sendSurveys(codec, 1, codec);
        stack.await("timetabling", Topic.LAYOUTS, record -> record.key().startsWith(codec + "/"));
    }

    @Test
    void anUploadNeedsNoFolderThatAnotherUserMayHaveMade() {
        Api browser = new Api(stack.service(Service.SURVEY).url(), null).with("Sec-Fetch-Site", "same-origin");
        String session =
                browser.get(api.signInLink()).expect(303).header("Set-Cookie").split(";")[0];
        browser.with("Cookie", session)
                .upload("/", "school", "uploading", "name", "3V", "file", "name\nMadeup One\nMadeup Two\n")
                .expect(303);
    }

    @Test
    void totalsCanBeKeptOffTheTopic() {
        JsonNode plan = api.seat(MadeUpClass.of("no-totals", "3H", 12, 1));
        assertThat(plan.at("/quality/score").asLong()).isPositive();
        stack.await(
                "timetabling",
                Topic.LAYOUTS,
                record -> record.key().startsWith("no-totals/")
                        && record.value().contains("\"quality\":{\"score\":0,\"leftOut\":0}"));
    }

    @Test
    void aPlanOverTheRecordSizeIsRefusedAtOnce() {
        JsonNode problem = api.post("/api/v1/plans", Requests.largest("oversized"))
                .expect(413)
                .json();
        assertThat(problem.path("detail").asText()).contains("245760 fit", "DESKMATES_TOPICS_RECORD_BYTES");
    }

    @Test
    void anExistingTopicKeepsTombstonesFor30DaysOrTheLogSaysSo() throws Exception {
        Patience.await("tombstones to be kept")
                .until(() -> stack.broker
                        .setting(Topic.LAYOUTS, "delete.retention.ms")
                        .equals("2592000000"));
        assertThat(stack.broker.setting(Topic.LAYOUTS, "max.compaction.lag.ms")).isEqualTo("172800000");
        Patience.await("a warning")
                .until(() ->
                        stack.service(Service.SURVEY).log().contains("may not raise how long seating.withdrawals"));
    }

    @Test
    void aForgottenTopicIsReportedHoldsUpNoPlanAndIsFilledOnceItIsThere() throws Exception {
        String topic = Topic.LESSONS.toString();
        Patience.await("the alert's metric").until(() -> api.metric("deskmates_topic_missing", topic) == 1);
        assertThat(stack.service(Service.SURVEY).log()).contains("The topic seating.lessons does not exist");
        SeatedLesson lesson = SeatedLesson.at(api, "forgotten", "p1", "p2");
        lesson.publish(Map.of());
        assertThat(api.seat(MadeUpClass.of("forgotten", "4H", 2, 1))
                        .path("status")
                        .asText())
                .isEqualTo("done");
        Patience.await("the other topics' lag")
                .until(() -> api.metric("deskmates_lag_records", "seating.results") == 0);

        stack.broker.create(stack.manifests.named("KafkaTopic", Topic.LESSONS));

        Patience.await("the alert to end").until(() -> api.metric("deskmates_topic_missing") == 0);
        for (String user : List.of("timetabling", "district-system")) {
            stack.await(
                    user,
                    Topic.LESSONS,
                    record ->
                            record.key().equals(lesson.key()) && record.value().contains("\"p1\""));
            assertThatThrownBy(() -> SecuredKafkaIT.send(user, Topic.LESSONS, lesson.key()))
                    .hasCauseInstanceOf(AuthorizationException.class);
        }
    }

    @Test
    void lagCountsWhatIsFetchedAndNotYetPassedOn() throws Exception {
        Api matching = stack.service(Service.MATCHING).api();
        AclBinding denial = stack.broker.deny(Service.MATCHING, AclOperation.WRITE, Topic.COUPLES);
        try {
            sendSurveys("waiting", 30, "none");
            Patience.await("a lag of 30").until(() -> matching.metric("deskmates_lag_records") == 30);
        } finally {
            stack.broker.lift(denial);
        }
        Patience.await("no lag").until(() -> matching.metric("deskmates_lag_records") == 0);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aConsumerThatCannotGoOnTurnsHealthDownAndThenEndsItsService() throws Exception {
        ServiceProcess placement = stack.service(Service.PLACEMENT);
        placement.api().get("/q/health").expect(200);
        stack.broker.deny(Service.PLACEMENT, AclOperation.READ, Topic.COUPLES);
        Patience.await("health to be DOWN")
                .until(() -> placement.api().get("/q/health/live").status() == 503);
        assertThat(placement.awaitExit()).isEqualTo(1);
        assertThat(placement.log()).contains("TopicAuthorizationException", "A consumer cannot go on");
    }
}
