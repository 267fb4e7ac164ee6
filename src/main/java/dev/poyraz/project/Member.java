package dev.poyraz.project;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;

/** An account's place in a project. */
@Entity
public class Member extends Stored {
    public String projectId;
    public String accountId;

    @Enumerated(EnumType.STRING)
    public Role role;

    static Optional<Member> of(String projectId, String accountId) {
        return find("projectId = ?1 and accountId = ?2", projectId, accountId).firstResultOptional();
    }

    static void add(String projectId, String accountId, Role role) {
        Member member = new Member();
        member.projectId = projectId;
        member.accountId = accountId;
        member.role = role;
        member.persist();
    }
}
