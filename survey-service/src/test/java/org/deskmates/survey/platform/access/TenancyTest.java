package org.deskmates.survey.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TenancyTest {
    private static final String GOOGLE = "iss=https://accounts.google.com email_verified=true ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|example.org|email=Ann@Example.org email_verified=true|ann@example.org",
                "|@Example.org|email=ann@example.org email_verified=true|ann@example.org",
                "||email=ann@example.org email_verified=true|",
                "|example.org|email=ann@example.org email_verified=false|",
                "|example.org|email=ann@example.org|",
                "|example.org|email=example.org email_verified=true|",
                "|example.org|email=ann@pupils.example.org email_verified=true|",
                "|example.org|email=ann@not-example.org email_verified=true|",
                "|example.org|" + GOOGLE + "email=ann@example.org hd=example.org|ann@example.org",
                "|example.org|" + GOOGLE + "email=ann@example.org|",
                "t1||ver=2.0 tid=t1 email=ann@example.org xms_edov=true|ann@example.org",
                "t1||ver=2.0 tid=t1 email=ann@example.org xms_edov=1|ann@example.org",
                "t1||ver=2.0 tid=t1 email=ann@example.org xms_edov=false|",
                "t1||ver=2.0 tid=t1 email=ann@example.org email_verified=true|",
                "t1|example.org|ver=2.0 tid=t1 email=guest@example.com xms_edov=true|",
                "d1||district=d1 user_type=teacher email=ann@example.org email_verified=true|ann@example.org",
                "d1||district=d1 user_type=student email=ann@example.org email_verified=true|"
            })
    void anAddressCountsOnlyWhereItIsVerifiedAndTheDistricts(
            String tenant, String domain, String claims, String address) {
        assertThat(new Tenancy(setting(tenant), setting(domain)).address(claims(claims)))
                .isEqualTo(Optional.ofNullable(address));
    }

    @ParameterizedTest
    @CsvSource({
        ",sub=1,true",
        "Example.org,hd=example.org,true",
        "example.org,hd=example.com,false",
        "example.org,email=ann@example.org,false",
        "t1,ver=2.0 tid=T1,true",
        "t1,ver=2.0 tid=t2 district=t1,false",
        "d1,district=d1,true"
    })
    void aTenantShutsOutEveryOther(String tenant, String claims, boolean admitted) {
        assertThat(new Tenancy(setting(tenant), Optional.empty()).admits(claims(claims)))
                .isEqualTo(admitted);
    }

    @Test
    void aLetterThatOnlyLowersToAnotherMakesAnotherAddress() {
        assertThat(AccountIds.canonical("\u212Aim@example.org")).isNotEqualTo("kim@example.org");
    }

    @Test
    void aFirstAdministratorWhoCouldNeverSignInStopsTheStart() {
        Tenancy none = new Tenancy(Optional.empty(), Optional.empty());

        assertThatThrownBy(() -> new Callers(null, none, setting("ann@example.org")))
                .hasMessageContaining("DESKMATES_OIDC_DOMAINS");
    }

    private static Optional<List<String>> setting(String value) {
        return Optional.ofNullable(value).map(List::of);
    }

    private static Function<String, Optional<String>> claims(String pairs) {
        Map<String, String> claims = Arrays.stream(pairs.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return name -> Optional.ofNullable(claims.get(name));
    }
}
