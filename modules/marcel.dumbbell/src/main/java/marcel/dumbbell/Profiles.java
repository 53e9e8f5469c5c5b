package marcel.dumbbell;

import java.util.List;
import marcel.dependencies.PullFailure;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.model.Repository;
import org.apache.maven.model.RepositoryPolicy;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/**
 * Has Maven build an empty project under the profiles of the settings. Its repositories are those
 * of the active profiles, then the default one, which it inherits from Maven's super POM.
 */
final class Profiles {
  private Profiles() {}

  static List<RemoteRepository> repositories(UserSettings settings, ModelBuilder builder)
      throws PullFailure {
    Model empty = new Model();
    empty.setModelVersion("4.0.0");
    empty.setGroupId("marcel");
    empty.setArtifactId("script");
    empty.setVersion("1");
    ModelBuildingRequest request =
        new DefaultModelBuildingRequest()
            .setRawModel(empty)
            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MAVEN_3_0)
            .setSystemProperties(settings.properties())
            .setProfiles(settings.values().getProfiles().stream().map(Profiles::convert).toList())
            .setActiveProfileIds(settings.values().getActiveProfiles());
    try {
      return builder.build(request).getEffectiveModel().getRepositories().stream()
          .map(ArtifactDescriptorUtils::toRemoteRepository)
          .toList();
    } catch (ModelBuildingException e) {
      throw new PullFailure(
          "cannot use the profiles of Maven's settings: "
              + e.getProblems().getFirst().getMessage());
    }
  }

  // Settings and POMs have twin classes. Maven's own conversion is in its core, which is large.
  private static Profile convert(org.apache.maven.settings.Profile written) {
    Profile profile = new Profile();
    profile.setId(written.getId());
    profile.setSource("settings.xml");
    profile.setProperties(written.getProperties());
    if (written.getActivation() != null) {
      profile.setActivation(convert(written.getActivation()));
    }
    for (org.apache.maven.settings.Repository listed : written.getRepositories()) {
      Repository repository = new Repository();
      repository.setId(listed.getId());
      repository.setUrl(listed.getUrl());
      repository.setLayout(listed.getLayout());
      repository.setReleases(convert(listed.getReleases()));
      repository.setSnapshots(convert(listed.getSnapshots()));
      profile.addRepository(repository);
    }
    return profile;
  }

  private static Activation convert(org.apache.maven.settings.Activation written) {
    Activation activation = new Activation();
    activation.setActiveByDefault(written.isActiveByDefault());
    activation.setJdk(written.getJdk());
    if (written.getProperty() != null) {
      activation.setProperty(new ActivationProperty());
      activation.getProperty().setName(written.getProperty().getName());
      activation.getProperty().setValue(written.getProperty().getValue());
    }
    if (written.getFile() != null) {
      activation.setFile(new ActivationFile());
      activation.getFile().setExists(written.getFile().getExists());
      activation.getFile().setMissing(written.getFile().getMissing());
    }
    if (written.getOs() != null) {
      activation.setOs(new ActivationOS());
      activation.getOs().setName(written.getOs().getName());
      activation.getOs().setFamily(written.getOs().getFamily());
      activation.getOs().setArch(written.getOs().getArch());
      activation.getOs().setVersion(written.getOs().getVersion());
    }
    return activation;
  }

  private static RepositoryPolicy convert(
      org.apache.maven.settings.@Nullable RepositoryPolicy written) {
    RepositoryPolicy policy = new RepositoryPolicy();
    if (written != null) {
      policy.setEnabled(written.isEnabled());
      policy.setUpdatePolicy(written.getUpdatePolicy());
    }
    return policy;
  }
}
