/** The tags of ASP.NET 4.8 that aspxc may lack. One that it lacks is "not supported", which is not "unknown". */
const names = `
  AccessDataSource EntityDataSource LinqDataSource QueryExtender Chart Xml Substitution
  SearchExpression RangeExpression PropertyExpression OrderByExpression ThenBy CustomExpression MethodExpression
  OfTypeExpression ControlFilterExpression DynamicFilterExpression DynamicRouteExpression ProfileParameter
  ChangePassword CreateUserWizard CreateUserWizardStep CompleteWizardStep PasswordRecovery EmbeddedMailObject
  WebPartManager ProxyWebPartManager WebPartZone WebPartConnection CatalogZone EditorZone ConnectionsZone
  DeclarativeCatalogPart ImportCatalogPart PageCatalogPart AppearanceEditorPart BehaviorEditorPart LayoutEditorPart
  PropertyGridEditorPart RowToFieldTransformer RowToParametersTransformer
  DynamicControl DynamicField DynamicEntity DynamicValidator DynamicFilter DynamicHyperLink DynamicDataManager
  DynamicControlParameter DynamicQueryStringParameter DataControlReference EntityTemplate FilterRepeater QueryableFilterRepeater
  ServiceReference AuthenticationService ProfileService RoleService
  BulletedList CheckBoxList DataGrid DataList DataPager DetailsView FileUpload FormView GridView
  ListBox ListView Login LoginName LoginStatus LoginView MultiView RadioButtonList ScriptManager ScriptManagerProxy
  Timer UpdatePanel UpdateProgress
`;

const byLowerCase = new Map(
  names
    .trim()
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

export function dotNetControlNamed(name: string): string | undefined {
  return byLowerCase.get(name.toLowerCase());
}
