package dev.poyraz.testing;

import org.junit.jupiter.api.BeforeEach;

/** The base of tests that each begin with a new user in an empty project. */
public abstract class InProjectTest extends ApplicationTest {
    protected ApiClient user;
    protected String project;

    @BeforeEach
    protected void startAProject() {
        user = newUser();
        project = user.newProject();
    }
}
