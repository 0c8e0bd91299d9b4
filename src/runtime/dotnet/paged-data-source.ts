/** One page of some rows, for a Repeater or a DataList. */
export class PagedDataSource {
  DataSource: Iterable<unknown> | null = null;
  AllowPaging: boolean = false;
  PageSize: number = 10;
  CurrentPageIndex: number = 0;

  get DataSourceCount(): number {
    return [...(this.DataSource ?? [])].length;
  }

  get IsPagingEnabled(): boolean {
    return this.AllowPaging && this.PageSize !== 0;
  }

  get PageCount(): number {
    if (this.DataSource === null) return 0;
    return this.IsPagingEnabled ? Math.max(1, Math.ceil(this.DataSourceCount / this.PageSize)) : 1;
  }

  get FirstIndexInPage(): number {
    return this.IsPagingEnabled && this.DataSource !== null ? this.CurrentPageIndex * this.PageSize : 0;
  }

  get IsFirstPage(): boolean {
    return !this.IsPagingEnabled || this.CurrentPageIndex === 0;
  }

  get IsLastPage(): boolean {
    return !this.IsPagingEnabled || this.CurrentPageIndex === this.PageCount - 1;
  }

  /** How many rows this page has. */
  get Count(): number {
    return [...this].length;
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const rows = [...(this.DataSource ?? [])];
    yield* this.IsPagingEnabled ? rows.slice(this.FirstIndexInPage, this.FirstIndexInPage + this.PageSize) : rows;
  }
}
