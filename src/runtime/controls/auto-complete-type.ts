import { enumeration } from "../ui/values.js";

// oxfmt-ignore
export const AutoCompleteType = enumeration(
  "None", "Disabled", "Cellular", "Company", "Department", "DisplayName", "Email", "FirstName", "Gender", "HomeCity",
  "HomeCountryRegion", "HomeFax", "HomePhone", "HomeState", "HomeStreetAddress", "HomeZipCode", "Homepage", "JobTitle",
  "LastName", "MiddleName", "Notes", "Office", "Pager", "BusinessCity", "BusinessCountryRegion", "BusinessFax",
  "BusinessPhone", "BusinessState", "BusinessStreetAddress", "BusinessUrl", "BusinessZipCode", "Search", "Enabled",
);
export type AutoCompleteType = keyof typeof AutoCompleteType;

/** ASP.NET writes a `vcard_name` that only Internet Explorer reads. These say the same to today's browsers. */
export const AUTOCOMPLETE_TOKENS: Partial<Record<AutoCompleteType, string>> = {
  Disabled: "off",
  Enabled: "on",
  Cellular: "mobile tel",
  Company: "organization",
  DisplayName: "name",
  Email: "email",
  FirstName: "given-name",
  MiddleName: "additional-name",
  LastName: "family-name",
  Gender: "sex",
  JobTitle: "organization-title",
  Pager: "pager tel",
  Homepage: "url",
  HomeCity: "address-level2",
  HomeCountryRegion: "country-name",
  HomeFax: "fax tel",
  HomePhone: "home tel",
  HomeState: "address-level1",
  HomeStreetAddress: "street-address",
  HomeZipCode: "postal-code",
  BusinessCity: "section-business address-level2",
  BusinessCountryRegion: "section-business country-name",
  BusinessFax: "section-business fax tel",
  BusinessPhone: "work tel",
  BusinessState: "section-business address-level1",
  BusinessStreetAddress: "section-business street-address",
  BusinessUrl: "section-business url",
  BusinessZipCode: "section-business postal-code",
};
