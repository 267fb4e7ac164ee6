package dev.poyraz.project;

import dev.poyraz.account.Caller;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Page;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The caller's projects. Every access to something in a project is checked here. */
@ApplicationScoped
public class Projects {
    private final Caller caller;
    private final DataFolder folder;

    Projects(Caller caller, DataFolder folder) {
        this.caller = caller;
        this.folder = folder;
    }

    @Transactional
    public Project create(@Nullable String name) {
        Project project = new Project();
        project.ownerId = caller.account().id;
        project.name = Names.require(name);
        project.persist();
        return project;
    }

    @Transactional
    public Page<Project> list(int page, int size) {
        return Page.of(Project.find("ownerId = ?1 order by createdAt desc, id", caller.account().id), page, size);
    }

    @Transactional
    public Project get(String id) {
        return visible(id).orElseThrow(() -> Refusal.notFound("project"));
    }

    /** The project, if it exists and the caller may open it. Admins have no way into others' projects. */
    @Transactional
    public Optional<Project> visible(String id) {
        return Stored.lookUp(Project.class, id).filter(project -> project.ownerId.equals(caller.account().id));
    }

    @Transactional
    public Project rename(String id, @Nullable String name) {
        Project project = get(id);
        project.name = Names.require(name);
        return project;
    }

    /** The database removes the project's rows with it. Files go only once that is committed. */
    public void delete(String id) {
        QuarkusTransaction.requiringNew().run(() -> get(id).delete());
        DurableFiles.deleteTree(folder.project(id));
    }
}
