export {
  BoundColumn,
  ButtonColumn,
  ButtonColumnType,
  EditCommandColumn,
  HyperLinkColumn,
  TemplateColumn,
} from "./data-grid/columns.js";
export { DataGrid } from "./data-grid/data-grid.js";
export { DataGridColumn, DataGridColumnCollection } from "./data-grid/data-grid-column.js";
export {
  DataGridCommandEventArgs,
  DataGridItem,
  DataGridItemEventArgs,
  DataGridPageChangedEventArgs,
  DataGridSortCommandEventArgs,
  type DataGridItemCollection,
} from "./data-grid/data-grid-item.js";
export { DataGridPagerStyle, PagerMode } from "./data-grid/data-grid-pager.js";
export { BaseDataList, type DataKeyCollection } from "./data-list/base-data-list.js";
export { DataList } from "./data-list/data-list.js";
export {
  DataListCommandEventArgs,
  DataListItem,
  DataListItemEventArgs,
  type DataListItemCollection,
} from "./data-list/data-list-item.js";
export { DataPager, DataPagerFieldCollection } from "./data-pager/data-pager.js";
export { DataPagerField, DataPagerFieldCommandEventArgs, DataPagerFieldItem } from "./data-pager/data-pager-field.js";
export { NextPreviousPagerField } from "./data-pager/next-previous-pager-field.js";
export { NumericPagerField } from "./data-pager/numeric-pager-field.js";
export { PageEventArgs, PagePropertiesChangingEventArgs, type IPageableItemContainer } from "./data-pager/pageable.js";
export { DataPagerCommandEventArgs, TemplatePagerField } from "./data-pager/template-pager-field.js";
export { BoundField } from "./fields/bound-field.js";
export { ButtonField, ButtonFieldBase } from "./fields/button-field.js";
export { CheckBoxField } from "./fields/check-box-field.js";
export { CommandField } from "./fields/command-field.js";
export { DataControlField } from "./fields/data-control-field.js";
export { DataControlFieldCell, DataControlFieldHeaderCell } from "./fields/field-cells.js";
export { DataControlFieldCollection, type IAutoFieldGenerator } from "./fields/field-collection.js";
export { HyperLinkField } from "./fields/hyper-link-field.js";
export { ImageField } from "./fields/image-field.js";
export { FieldContainer, TemplateField } from "./fields/template-field.js";
export { GridView } from "./grid-view/grid-view.js";
export {
  GridViewCancelEditEventArgs,
  GridViewCommandEventArgs,
  GridViewDeleteEventArgs,
  GridViewRow,
  GridViewRowEventArgs,
  GridViewUpdateEventArgs,
  type GridViewRowCollection,
} from "./grid-view/grid-view-row.js";
export { DetailsView } from "./item-views/details-view.js";
export { FormView } from "./item-views/form-view.js";
export {
  DetailsViewRow,
  FormViewRow,
  ItemViewDeleteEventArgs as DetailsViewDeleteEventArgs,
  ItemViewDeleteEventArgs as FormViewDeleteEventArgs,
  ItemViewInsertEventArgs as DetailsViewInsertEventArgs,
  ItemViewInsertEventArgs as FormViewInsertEventArgs,
  ItemViewUpdateEventArgs as DetailsViewUpdateEventArgs,
  ItemViewUpdateEventArgs as FormViewUpdateEventArgs,
  type DetailsViewRowCollection,
} from "./item-views/item-view-row.js";
export { ListView } from "./list-view/list-view.js";
export { InsertItemPosition } from "./list-view/list-view-base.js";
export {
  ListViewCancelEventArgs,
  ListViewCancelMode,
  ListViewCommandEventArgs,
  ListViewDataItem,
  ListViewDeleteEventArgs,
  ListViewInsertEventArgs,
  ListViewItem,
  ListViewItemEventArgs,
  ListViewItemType,
  ListViewUpdateEventArgs,
} from "./list-view/list-view-item.js";
export { DataKey, type DataKeyArray } from "./shared/data-key.js";
export {
  DataBoundControlMode,
  DataBoundControlMode as DetailsViewMode,
  DataBoundControlMode as FormViewMode,
  DataControlCellType,
  DataControlRowState,
  DataControlRowType,
  SortDirection,
} from "./shared/enums.js";
export {
  DataCommandEventArgs as DetailsViewCommandEventArgs,
  DataCommandEventArgs as FormViewCommandEventArgs,
  DeletedEventArgs as DetailsViewDeletedEventArgs,
  DeletedEventArgs as FormViewDeletedEventArgs,
  DeletedEventArgs as GridViewDeletedEventArgs,
  DeletedEventArgs as ListViewDeletedEventArgs,
  EditEventArgs as GridViewEditEventArgs,
  EditEventArgs as ListViewEditEventArgs,
  InsertedEventArgs as DetailsViewInsertedEventArgs,
  InsertedEventArgs as FormViewInsertedEventArgs,
  InsertedEventArgs as ListViewInsertedEventArgs,
  ModeEventArgs as DetailsViewModeEventArgs,
  ModeEventArgs as FormViewModeEventArgs,
  PageChangingEventArgs as DetailsViewPageEventArgs,
  PageChangingEventArgs as FormViewPageEventArgs,
  PageChangingEventArgs as GridViewPageEventArgs,
  SelectEventArgs as GridViewSelectEventArgs,
  SelectEventArgs as ListViewSelectEventArgs,
  SortEventArgs as GridViewSortEventArgs,
  SortEventArgs as ListViewSortEventArgs,
  UpdatedEventArgs as DetailsViewUpdatedEventArgs,
  UpdatedEventArgs as FormViewUpdatedEventArgs,
  UpdatedEventArgs as GridViewUpdatedEventArgs,
  UpdatedEventArgs as ListViewUpdatedEventArgs,
} from "./shared/event-args.js";
export { PagerButtons, PagerPosition, PagerSettings } from "./shared/pager-settings.js";
