/** Where each of Microsoft's clouds serves office.js, by Microsoft's "government cloud guidance" for add-ins. */
export const OFFICE_JS = {
  public: "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
  gcc: "https://appsforoffice.gcc.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
  "gcc-high": "https://appsforoffice.gcch.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
  dod: "https://appsforoffice.dod.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
  china: "https://appsforoffice.cdn.partner.office365.cn/appsforoffice/lib/1/hosted/office.js",
};

/** The address for a cloud's name, or that of an air-gapped cloud as it was given; undefined for anything else. */
export function officeJsOf(cloud) {
  if (Object.hasOwn(OFFICE_JS, cloud)) return OFFICE_JS[cloud];
  return /^https:\/\/[\w.:-]+(\/[\w.-]+)*\/office\.js$/.test(cloud) ? cloud : undefined;
}

/** The pane's page, loading office.js from another address, and with a security policy to match. */
export function withOfficeJs(page, address) {
  return page
    .split(OFFICE_JS.public)
    .map((part) => part.replaceAll(new URL(OFFICE_JS.public).origin, new URL(address).origin))
    .join(address);
}
