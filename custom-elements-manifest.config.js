/** The manifest describes the public surface, so what a page cannot reach is left out. */
const publicMembersOnly = {
  name: 'public-members-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && name[0] !== '#';
    for (const module of manifest.modules) {
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      for (const element of module.declarations)
        element.members = element.members?.filter(isPublic);
    }
    manifest.modules = manifest.modules
      .filter(({ declarations }) => declarations.length > 0)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  },
};

export default {
  globs: ['components/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicMembersOnly],
};
