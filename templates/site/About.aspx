<%@ Page Title="About" MasterPageFile="~/Site.master" %>

<asp:Content ContentPlaceHolderID="Main" runat="server">
  <h1>About</h1>
  <p class="lead">Web Forms markup and TypeScript, running on Node <%: process.versions.node %>.</p>

  <dl>
    <dt>Default.aspx</dt>
    <dd>The task list. Its code is in Default.aspx.ts.</dd>
    <dt>Site.master</dt>
    <dd>The frame around every page.</dd>
    <dt>App_Code</dt>
    <dd>Modules that pages share. Markup sees their exports with no import.</dd>
  </dl>
</asp:Content>
