<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Sketch in the editor" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="sketchbook.cli.Sketchbook" />
    <option name="PROGRAM_PARAMETERS" value="run &quot;$FilePath$&quot;" />
    <option name="WORKING_DIRECTORY" value="$PROJECT_DIR$" />
    <option name="VM_PARAMETERS" value="--enable-native-access=ALL-UNNAMED" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
