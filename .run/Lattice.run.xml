<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Lattice" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="lattice.Lattice" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
