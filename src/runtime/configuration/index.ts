export {
  AppSettingsCollection,
  ConfigurationManager,
  ConnectionStringSettings,
  ConnectionStringSettingsCollection,
  WebConfigurationManager,
} from "./configuration-manager.js";
